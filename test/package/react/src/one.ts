export { LikeWidget } from 'knockon/react';
