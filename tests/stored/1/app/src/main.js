import { greeting } from '@/greeting.js';

document.title = [greeting, __NAME__, __BETA__, import.meta.env.PUBLIC_PLACE].join(' ');
