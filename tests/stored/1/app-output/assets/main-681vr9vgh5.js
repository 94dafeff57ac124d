var e="Hello";document.title=[e,"Stored",!1,"harbour"].join(" ");
//# sourceMappingURL=main-681vr9vgh5.js.map
