package com.example;

import org.springframework.security.core.Authentication;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Fills the model of the clinic's pages, and of the error pages, with more than they read. */
@ControllerAdvice(basePackages = "org.springframework.boot", assignableTypes = Clinic.class)
class ClinicAdvice {
  @ModelAttribute
  void add(Authentication login, Model model) {
    model.addAttribute("site", "Clinic");
    model.addAttribute("account", new Account());
    model.addAttribute("login", login);
  }
}
