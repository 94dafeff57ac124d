insert into product (name, shape, glaze, price, stock) values
  ('Porridge bowl', 'BOWL', '#b9a58b', 22.00, 9),
  ('Espresso cup', 'MUG', '#4a4643', 14.50, 20),
  ('Cream jug', 'JUG', '#d9b9a3', 26.00, 6),
  ('Bud vase', 'VASE', '#8f7aa3', 31.00, 4),
  ('Ramen bowl', 'BOWL', '#33566e', 34.00, 7),
  ('Harbour mug', 'MUG', '#5f93a8', 19.50, 14),
  ('Meadow vase', 'VASE', '#86996b', 58.00, 0),
  ('Cider jug', 'JUG', '#c98f3d', 46.00, 5),
  ('Salad bowl', 'BOWL', '#6f9d8d', 52.00, 2),
  ('Ember vase', 'VASE', '#b5533c', 64.00, 3),
  ('Morning mug', 'MUG', '#dcae52', 18.00, 12),
  ('Water jug', 'JUG', '#47698a', 48.00, 8);
