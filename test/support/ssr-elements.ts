// The shipped tags, for a server and for the frame that hydrates them.
import '../../elements/define.js';
