<input {...this} />
