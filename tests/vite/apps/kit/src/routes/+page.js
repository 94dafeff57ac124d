export const load = () => ({ prices: { tea: 3, cake: 4 } });
