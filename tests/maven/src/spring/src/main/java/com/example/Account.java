package com.example;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Account {
  @Id long id = 1;
  String name = "Ada";
  String passwordHash = Clinic.HASH;

  public String getName() {
    return name;
  }

  public String getPasswordHash() {
    return passwordHash;
  }
}
