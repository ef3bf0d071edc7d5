import './base.css';
import './controls.css';
import './tiles.css';
import './site-colours.css';
import './overrides.css';

import.meta.glob('./themes/*.css', { eager: true });
