<label>{this.title} <input {...this} /></label>

<p>The parent passed {#for name in this}<kbd>{name}</kbd>{/for}</p>
