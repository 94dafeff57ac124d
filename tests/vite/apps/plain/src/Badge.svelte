<b>new</b>   <b>hot</b>

<style>
  b {
    color: rgb(200, 0, 0);
  }
</style>
