<h1>Refused: {this.status === 410 ? this.missing.name : this.status}</h1>
