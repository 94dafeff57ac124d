package com.example.shop;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;

/** Every field is text, so that whatever was typed can go back to the page with its error. */
public record ProductForm(
    @NotBlank(message = "Give it a name.") @Size(max = 40, message = "Use at most 40 characters.")
        String name,
    @NotNull @Pattern(regexp = "MUG|BOWL|VASE|JUG", message = "Choose a shape.") String shape,
    @NotNull @Pattern(regexp = "#[0-9a-f]{6}", message = "Choose a glaze.") String glaze,
    @NotNull @Pattern(regexp = "[1-9]\\d{0,2}(\\.\\d\\d?)?", message = "Ask from 1 to 999.99.")
        String price,
    @NotNull @Pattern(regexp = "\\d{1,4}", message = "Count from 0 to 9999.") String stock) {}
