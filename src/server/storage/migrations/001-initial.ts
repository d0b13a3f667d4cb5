/** Written in the SQL that SQLite and PostgreSQL share. */
export const initial: readonly string[] = [
  `create table users (
    id text primary key,
    name text not null,
    name_key text not null unique,
    password_hash text not null,
    is_admin integer not null,
    created_at bigint not null
  )`,
  `create table credentials (
    id text primary key,
    user_id text not null references users on delete cascade,
    kind text not null,
    hash text not null unique,
    label text not null,
    created_at bigint not null,
    used_at bigint not null
  )`,
  `create index credentials_by_user on credentials (user_id)`,
  `create table invitations (
    id text primary key,
    kind text not null,
    user_id text references users on delete cascade,
    hash text not null unique,
    expires_at bigint not null
  )`,
  `create table attempts (key text primary key, count integer not null, last_at bigint not null)`,

  `create table spaces (
    id text primary key,
    version bigint not null,
    stamp text not null,
    horizon bigint not null default 0
  )`,
  `create table members (
    user_id text not null,
    space_id text not null references spaces on delete cascade,
    primary key (user_id, space_id)
  )`,
  `create index members_by_space on members (space_id)`,
  `create table commits (
    space_id text not null references spaces on delete cascade,
    version bigint not null,
    stamp text not null,
    primary key (space_id, version)
  )`,
  `create table entries (
    space_id text not null references spaces on delete cascade,
    id text not null,
    version bigint not null,
    holder_id text,
    written_at bigint not null,
    in_trash integer not null,
    caldav_name text,
    caldav_uid text,
    caldav_awaited_uid text,
    data text,
    primary key (space_id, id)
  )`,
  `create unique index entries_by_version on entries (space_id, version)`,
  `create unique index rows_by_id on entries (id) where data is not null`,
  `create index marks_by_id on entries (id) where data is null`,
  `create index marks_by_age on entries (written_at) where data is null`,
  `create index rows_by_holder on entries (holder_id) where holder_id is not null`,
  `create index rows_in_trash on entries (space_id, written_at) where in_trash = 1`,
  `create index open_tasks on entries (space_id) where in_trash = 0 and data like '%"completedAt":null%'`,
  `create index tasks_by_caldav_name on entries (caldav_name) where caldav_name is not null`,
  `create index tasks_by_caldav_uid on entries (caldav_uid) where caldav_uid is not null`,
  `create index tasks_by_caldav_awaited_uid on entries (caldav_awaited_uid) where caldav_awaited_uid is not null`,

  `create table devices (
    user_id text not null references users on delete cascade,
    device_id text not null,
    last_sequence bigint not null,
    last_at text not null,
    primary key (user_id, device_id)
  )`,
  `create table refusals (
    user_id text not null references users on delete cascade,
    device_id text not null,
    sequence bigint not null,
    reason text not null,
    primary key (user_id, device_id, sequence)
  )`,
  `create table receipts (
    user_id text not null references users on delete cascade,
    key text not null,
    request text not null,
    row_id text not null,
    created_at bigint not null,
    primary key (user_id, key)
  )`,

  `create table secrets (name text primary key, value text not null)`,
  `create table subscriptions (
    credential_id text primary key references credentials on delete cascade,
    user_id text not null,
    endpoint text not null,
    p256dh text not null,
    auth text not null,
    zone text not null,
    created_at bigint not null,
    paused_until bigint not null
  )`,
  `create index subscriptions_by_user on subscriptions (user_id)`,
  `create table watches (task_id text primary key, starts_at bigint not null, ends_at bigint not null)`,
  `create index watches_by_start on watches (starts_at)`,
  `create table deliveries (
    credential_id text not null,
    key text not null,
    held_until bigint not null,
    primary key (credential_id, key)
  )`,
];
