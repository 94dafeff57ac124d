export const shared = $state({ count: 0 });
