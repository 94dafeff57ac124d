import type { Product } from '$java/com.example';

export function label(product: Product): string {
  return product.maker ? `**${product.name}** by ${product.maker.name}` : product.name;
}
