<h1>No {this.path}</h1>
