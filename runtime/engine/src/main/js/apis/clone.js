import structuredClone from '@ungap/structured-clone';

export default () => ({ structuredClone });
