package com.example.shop;

import java.math.BigDecimal;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class Products {
  private final JdbcClient jdbc;

  Products(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  int count() {
    return jdbc.sql("select count(*) from product").query(Integer.class).single();
  }

  List<Product> newest(int offset, int limit) {
    return jdbc.sql("select * from product order by id desc limit ? offset ?")
        .params(limit, offset)
        .query(Product.class)
        .list();
  }

  void add(ProductForm form) {
    jdbc.sql("insert into product (name, shape, glaze, price, stock) values (?, ?, ?, ?, ?)")
        .params(form.name().strip(), form.shape(), form.glaze())
        .param(new BigDecimal(form.price()))
        .param(Integer.valueOf(form.stock()))
        .update();
  }
}
