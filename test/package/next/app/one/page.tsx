import { LikeWidget } from 'knockon/react';

export default function One() {
  return <LikeWidget likes={1} />;
}
