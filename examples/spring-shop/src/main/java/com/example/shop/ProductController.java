package com.example.shop;

import jakarta.validation.Valid;
import java.util.HashMap;
import java.util.Map;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class ProductController {
  private static final int PAGE_SIZE = 8;

  private final Products products;

  ProductController(Products products) {
    this.products = products;
  }

  @GetMapping("/")
  String list(@RequestParam(defaultValue = "1") int page, Model model) {
    int pages = Math.max(1, (products.count() + PAGE_SIZE - 1) / PAGE_SIZE);
    int shown = Math.max(1, Math.min(page, pages));
    model.addAttribute("products", products.newest((shown - 1) * PAGE_SIZE, PAGE_SIZE));
    model.addAttribute("page", shown);
    model.addAttribute("pages", pages);
    return "products/List";
  }

  @GetMapping("/products/new")
  String form() {
    return "products/New";
  }

  @PostMapping("/products/new")
  String add(
      @Valid @ModelAttribute("form") ProductForm form,
      BindingResult result,
      Model model,
      RedirectAttributes redirect) {
    if (!result.hasErrors()) {
      try {
        products.add(form);
        redirect.addFlashAttribute("notice", form.name().strip() + " is on the shelf.");
        return "redirect:/";
      } catch (DuplicateKeyException e) {
        result.rejectValue("name", "taken", "Another piece has this name.");
      }
    }
    Map<String, String> errors = new HashMap<>();
    for (FieldError error : result.getFieldErrors()) {
      errors.putIfAbsent(error.getField(), error.getDefaultMessage());
    }
    model.addAttribute("errors", errors);
    return "products/New";
  }
}
