/** A place of work. Whichever no person holds is worked by a robot. */
export interface Post {
  kind: 'box' | 'train';
  id: string;
}

/** Such as `box:west`. */
export const keyOfPost = ({ kind, id }: Post): string => `${kind}:${id}`;
