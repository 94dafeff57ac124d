package com.example.shop;

import java.math.BigDecimal;

public record Product(
    int id, String name, Shape shape, String glaze, BigDecimal price, int stock) {}
