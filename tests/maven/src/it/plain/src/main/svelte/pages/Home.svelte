<h1>The plain module</h1>
