<p>Half a page</p>
<p>{this.missing.name}</p>
