<h2>{this.text}</h2>

<style>
  h2 {
    color: rgb(200, 0, 0);
  }
</style>
