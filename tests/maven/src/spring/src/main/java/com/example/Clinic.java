package com.example;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.servlet.http.Part;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.springframework.data.annotation.Id;
import org.springframework.data.annotation.Persistent;
import org.springframework.data.relational.core.mapping.Table;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Puts in the model what no browser should see, and what no mapper can write. */
@Controller
@RequestMapping("/clinic")
class Clinic {
  static final String HASH = "bcrypt-of-a-password";

  record SignUp(@NotBlank String name, String password) {}

  record SafeSignUp(@NotBlank String name, @JsonIgnore String password) {}

  record Scan(String name, MultipartFile photo) {}

  record Visit(Account seenBy) {}

  record Summary(String name, @JsonIgnore Account account) {}

  record Owner(List<Pet> pets) {}

  record Pet(Owner owner) {}

  @Table
  record Row(String name) {}

  record Keyed(@Id long key) {}

  /** As the stores of Spring Data declare theirs. */
  @Persistent
  @Retention(RetentionPolicy.RUNTIME)
  @interface Document {}

  @Document
  record Paper(String name) {}

  @GetMapping("/pages/{name}")
  String page(@PathVariable String name, Model model) {
    model.addAttribute("title", "Welcome");
    return "clinic/" + name;
  }

  @GetMapping("/cycle/{name}")
  String withCycle(@PathVariable String name, Model model) {
    model.addAttribute("value", cycle());
    return page(name, model);
  }

  @PostMapping("/sign-up")
  String signUp(@Valid @ModelAttribute("form") SignUp form, BindingResult result) {
    return "clinic/Home";
  }

  @PostMapping("/sign-up/safe")
  String signUpSafely(@Valid @ModelAttribute("form") SafeSignUp form, BindingResult result) {
    return form.password() == null ? "clinic/Home" : "clinic/Form";
  }

  @PostMapping("/flash")
  String flash(RedirectAttributes redirect) {
    redirect.addFlashAttribute("notice", "Saved").addFlashAttribute("code", "one-time-code");
    return "redirect:/clinic/pages/Home";
  }

  @PostMapping("/scan/{name}")
  String scan(@PathVariable("name") String page, @ModelAttribute("form") Scan form) {
    return "clinic/" + page;
  }

  @PostMapping("/part")
  String part(@RequestPart Part photo, Model model) {
    model.addAttribute("value", photo);
    return "clinic/Value";
  }

  @GetMapping("/values/{kind}")
  String value(@PathVariable String kind, Authentication login, Model model) {
    model.addAttribute(
        "value",
        switch (kind) {
          case "entity" -> List.of(new Visit(new Account()));
          case "ignored" -> new Summary("Ada", new Account());
          case "proxy" -> proxy();
          case "table" -> new Row("Ada");
          case "id" -> new Keyed(1);
          case "document" -> new Paper("Ada");
          case "login" -> login;
          case "user" -> login.getPrincipal();
          case "exception" -> new IllegalStateException("Broken");
          default -> throw new IllegalArgumentException(kind);
        });
    return "clinic/Value";
  }

  private static Owner cycle() {
    Owner owner = new Owner(new ArrayList<>());
    owner.pets().add(new Pet(owner));
    return owner;
  }

  private static Account proxy() {
    Configuration database =
        new Configuration()
            .addAnnotatedClass(Account.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:");
    try (SessionFactory sessions = database.buildSessionFactory();
        Session session = sessions.openSession()) {
      return session.getReference(Account.class, 1L);
    }
  }
}
