<section title={this.text}>{@render this.children()}</section>
