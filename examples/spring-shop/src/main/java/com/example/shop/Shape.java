package com.example.shop;

public enum Shape {
  MUG,
  BOWL,
  VASE,
  JUG
}
