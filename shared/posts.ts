/** A place of work. Whichever no person holds is worked by a robot. */
export interface Post {
  kind: 'box' | 'train';
  id: string;
}
