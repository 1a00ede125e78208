/** This process among those that share a PostgreSQL store. Without Redis it expects to be alone, but is as careful. */

import { CloseCode, matchMaker, type Room } from '@colyseus/core';
import type { GameRoom } from '../rooms/game-room.ts';
import { leasesOf, type Ownership } from '../rooms/ownership.ts';
import { newToken } from '../store/keys.ts';
import { LeaseLost, type Lease } from '../store/leases.ts';
import type { Process } from '../store/processes.ts';
import type { Store } from '../store/store.ts';
import { Forwarder } from './forwarding.ts';
import { Listings } from './listings.ts';
import type { RedisLink } from './redis.ts';
import { Roll } from './roll.ts';
import { Tenancy, type Release } from './tenancy.ts';

/** A process that joins says so here, and the others need not wait to read of it in the store. */
const ARRIVALS = 'lineclear:arrivals';

export class Cluster implements Ownership {
  readonly roll: Roll;
  readonly listings: Listings;
  readonly forwarder = new Forwarder();
  private readonly tenancy: Tenancy;
  private readonly rooms = new Set<Room>();

  /** After matchmaking has started, which gives the process its ID. */
  static async join(store: Store, address: string, redis?: RedisLink): Promise<Cluster> {
    const cluster = new Cluster(store, address, redis);
    const { roll } = cluster;

    store.leases.holder = roll.self.id;
    await roll.join(() => cluster.keepHouse());
    await matchMaker.presence.publish(ARRIVALS, roll.self.id);
    await matchMaker.presence.subscribe(ARRIVALS, () => void roll.read().catch(() => undefined));

    return cluster;
  }

  private constructor(
    private readonly store: Store,
    address: string,
    readonly redis?: RedisLink,
  ) {
    this.roll = new Roll({ id: matchMaker.processId, address, pass: newToken() }, store.processes);
    this.listings = new Listings(this.roll);
    this.tenancy = new Tenancy(store.leases);
  }

  get inTouch(): boolean {
    return this.roll.inTouch;
  }

  get handsOver(): boolean {
    return this.redis !== undefined;
  }

  /** Whether that room is in this process's memory. */
  runs(code: string): boolean {
    return matchMaker.getLocalRoomById(code) !== undefined;
  }

  /** The ID of its process. It rejects if only Redis could say, and is away. */
  async hostOfScreening(code: string): Promise<string | undefined> {
    return this.runs(code) ? this.roll.self.id : this.listings.processOf(code);
  }

  /** A hold on a lease that this process has already. It needs no store. */
  share(lease: Lease): Release | undefined {
    return this.tenancy.share(lease);
  }

  /** A hold on the lease, taken if it is free; or else its owner; or nothing, if it is just changing hands. */
  async locate(lease: Lease): Promise<Release | Process | undefined> {
    const { roll, tenancy } = this;
    const shared = tenancy.share(lease);
    if (shared) return shared;

    const owner = await this.store.leases.ownerOf(lease);
    const stands = owner && owner.id !== roll.self.id && (owner.alive || !roll.believesDeaths);

    return stands ? owner : tenancy.take(lease, roll.believesDeaths);
  }

  /** Undefined unless it is another, and alive. */
  async processCalled(id: string | undefined): Promise<Process | undefined> {
    const { roll } = this;
    const find = () => roll.others.find((other) => other.id === id && other.alive);
    if (id === undefined || id === roll.self.id) return undefined;

    if (!find()) await roll.read();

    return find();
  }

  async whileOwning<Result>(leases: Lease[], work: () => Promise<Result>): Promise<Result> {
    const releases: Release[] = [];

    try {
      for (const lease of leases) {
        const release = await this.tenancy.take(lease, this.roll.believesDeaths);
        if (!release) throw new LeaseLost();

        releases.push(release);
      }

      return await work();
    } finally {
      for (const release of releases) release();
    }
  }

  adopt(room: GameRoom): Release {
    const standDown = () => void room.close(CloseCode.SERVER_SHUTDOWN);
    const releases = leasesOf(room.roomId, room.sitting.invigilator?.copy).map((lease) =>
      this.tenancy.share(lease, standDown),
    );

    if (releases.includes(undefined)) standDown();

    return () => releases.forEach((release) => release?.());
  }

  /** After the kinds of room have been defined. A coming or going is told at once, and the rest every second. */
  listRooms(): void {
    if (!this.redis) return;

    const publish = (room: Room) => this.rooms.has(room) && this.listings.publish(room);

    for (const handler of Object.values(matchMaker.getAllHandlers())) {
      handler.on('create', (room: Room) => this.rooms.add(room));
      handler.on('dispose', (room: Room) => this.rooms.delete(room));
      handler.on('join', publish).on('leave', publish);
    }
  }

  /** After its games are saved. They are free for the others at once. */
  async leave(): Promise<void> {
    this.tenancy.close();
    await this.roll.leave();
    this.forwarder.hangUp(() => true);
  }

  private keepHouse(): void {
    const { roll, listings } = this;

    this.tenancy.audit();
    for (const room of this.rooms) listings.publish(room);
    if (!roll.believesDeaths) return;

    this.forwarder.hangUp((to) => roll.others.some(({ id, alive }) => id === to && !alive));
    if (this.redis?.reachable) listings.clearTheDead();
  }
}
