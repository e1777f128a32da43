-- Version 1. docs/postgres.md describes every column.

create table progress (
  schema_version integer not null,
  ledger_id text not null,
  first_slot bigint not null,
  slot bigint not null,
  branch_id text collate "C" not null,
  final_slot bigint not null,
  feed_cursor text,
  updated_at timestamptz not null
);
create unique index progress_has_one_row on progress ((true));

create table branches (
  slot bigint primary key,
  id text collate "C" not null unique,
  time timestamptz not null,
  predecessor_id text collate "C",
  sequencer_id text collate "C",
  coverage bigint not null,
  coverage_delta bigint not null,
  supply bigint not null,
  bonus bigint not null,
  state_root text collate "C"
);

create table transactions (
  id text collate "C" primary key,
  branch_slot bigint not null,
  type text not null,
  time timestamptz not null,
  sender text collate "C" not null,
  sequencer_id text collate "C",
  endorsements text[] not null,
  fee bigint not null,
  inflation bigint not null,
  size integer not null
);
create index on transactions (branch_slot);
create index on transactions (sender);

create table outputs (
  id text collate "C" primary key,
  transaction_id text collate "C" not null,
  branch_slot bigint not null,
  amount bigint not null,
  lock_type text not null,
  owner text collate "C",
  target_chain_id text collate "C",
  chain_id text collate "C",
  memo bytea,
  spendable_from bigint,
  frozen_until bigint,
  bytes bytea not null,
  spent_by text collate "C",
  spent_slot bigint
);
create index on outputs (transaction_id);
create index on outputs (spent_by) where spent_by is not null;
create index on outputs (owner, branch_slot) where owner is not null;
create index on outputs (owner) where spent_by is null;
create index on outputs (chain_id, id) where chain_id is not null;
create index on outputs (memo) where memo is not null;

create view unspent_outputs as
select * from outputs where spent_by is null;

create view balances as
select
  owner as address,
  sum(amount) as total,
  coalesce(sum(amount) filter (where part = 'spendable'), 0) as spendable,
  coalesce(sum(amount) filter (where part = 'locked'), 0) as locked,
  coalesce(sum(amount) filter (where part = 'on_chains'), 0) as on_chains,
  coalesce(sum(amount) filter (where part = 'delegated'), 0) as delegated,
  coalesce(sum(amount) filter (where part = 'frozen'), 0) as frozen,
  count(*) as output_count
from (
  select
    owner,
    amount,
    case
      when frozen_until > progress.slot then 'frozen'
      when lock_type = 'delegation' then 'delegated'
      when chain_id is not null then 'on_chains'
      when spendable_from <= progress.slot then 'spendable'
      else 'locked'
    end as part
  from unspent_outputs, progress
  where owner is not null
) as owned
group by owner;

create view address_history as
select address, branch_slot, transaction_id, sum(change) as change
from (
  select owner as address, branch_slot, transaction_id, amount as change from outputs
  union all
  select owner, spent_slot, spent_by, -amount from outputs where spent_by is not null
) as changes
where address is not null
group by address, branch_slot, transaction_id;
