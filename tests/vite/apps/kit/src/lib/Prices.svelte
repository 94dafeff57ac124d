<!-- In TypeScript, `name:price` would be a name and its type. -->
<p>{#each this.prices as name:price}{name}={price};{/each}</p>
