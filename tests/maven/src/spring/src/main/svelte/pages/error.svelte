<h1>Sorry: {this.status}</h1>
