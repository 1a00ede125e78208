/** A place of work. Whichever no person holds is worked by a robot. */
export interface Post {
  kind: 'box' | 'train';
  id: string;
}

/** Such as `box:west`. */
export const keyOfPost = ({ kind, id }: Post): string => `${kind}:${id}`;

export const samePost = (one: Post | undefined, other: Post): boolean =>
  one?.kind === other.kind && one.id === other.id;

export const isAmong = (posts: readonly Post[], post: Post | undefined): boolean =>
  posts.some((each) => samePost(post, each));
