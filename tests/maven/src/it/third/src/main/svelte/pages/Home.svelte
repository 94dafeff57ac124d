<h1>The third module</h1>
