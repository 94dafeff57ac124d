<main>{@render this.children()}</main>
