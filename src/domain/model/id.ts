/** Names a row or a person. The device that makes a thing makes its id, so adding needs no server. */
export type Id = string;

export type NewId = () => Id;
