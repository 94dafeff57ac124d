/** Stands in for a request to a server. */
export const wait = () => new Promise((resolve) => setTimeout(resolve, 300));
