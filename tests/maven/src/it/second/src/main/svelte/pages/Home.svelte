<h1>The second module</h1>
