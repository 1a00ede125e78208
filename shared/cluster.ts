/** What a client knows of a cluster. */

/** In an answer to one who has no load balancer in front: the origins of the other processes, with commas. */
export const OTHERS_HEADER = 'Lineclear-Others';
