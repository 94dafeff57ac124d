package com.example;

import jakarta.servlet.http.HttpSession;
import java.time.LocalDate;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;

@Controller
class Notes {
  record Note(long noteId, LocalDate dueOn) {}

  record Form(Integer size) {}

  @GetMapping("/notes")
  String show(@RequestParam(defaultValue = "Hello") String text, Model model) {
    model.addAttribute("text", text);
    model.addAttribute("note", new Note(Long.MAX_VALUE, LocalDate.of(2030, 1, 2)));
    return "notes/Show";
  }

  @PostMapping("/notes")
  String save() {
    return "redirect:/notes";
  }

  @GetMapping("/bound/{secret}")
  String bind(
      @PathVariable String secret,
      @ModelAttribute Form form,
      BindingResult result,
      HttpSession session,
      Model model) {
    model.addAttribute("result", result).addAttribute("session", session);
    return "Browser";
  }

  @GetMapping("/pages/{name}")
  String page(@PathVariable String name) {
    return name;
  }

  @GetMapping("/status/{code}")
  String status(@PathVariable int code) {
    throw new ResponseStatusException(HttpStatus.valueOf(code));
  }
}
