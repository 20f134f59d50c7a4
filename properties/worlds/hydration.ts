/** What the model knows of a world that starts as a server's markup, until its first rest. */
import type { SettledApp } from './settled-app.ts';
import { hooksOf, type World, type WorldStep } from './world.ts';

export class HydrationModel {
  /** Nothing has happened that allows a library to replace the server's nodes. */
  keepsNodes: boolean;
  private readonly hookNames: string[];
  private readonly mayWaitForData: boolean;
  private readonly hasPlainTransitions: boolean;
  private isFirstStep = true;

  constructor(world: World) {
    const hooks = hooksOf(world);
    this.hookNames = hooks.map(({ name }) => name);
    this.mayWaitForData = hooks.some(({ kind }) => kind === 'data');
    // These hooks answer a transition with an urgent update.
    this.hasPlainTransitions =
      world.checks.includes('fallbacks') &&
      !hooks.some(({ kind }) => /^(copy|store|action|optimistic)$/.test(kind));
    this.keepsNodes = !hooks.some(({ variant }) => variant === 'initial');
  }

  /** Returns the hooks that this step is certain to have hydrated, with their paths. */
  take(step: WorldStep, settled: SettledApp): [name: string, path?: string][] {
    const { isFirstStep } = this;
    this.isFirstStep = false;
    const actions = step.actions.slice(Number(isFirstStep));
    const rendersAgain = actions.some(({ kind }) => kind === 'render' || kind === 'unmount');
    const updates = !!step.via || actions.some(({ kind }) => kind === 'update');
    const isPatient = this.hasPlainTransitions && step.isTransition && !step.via;
    // An urgent update cannot wait for a boundary's data, so React renders that boundary anew.
    const mayForce = updates && this.mayWaitForData && !isPatient;
    this.keepsNodes &&= !rendersAgain && !mayForce && !settled.mayHaveOtherNodes;

    if (!isFirstStep || step.from !== 'flushSync' || step.isTransition || rendersAgain) return [];
    return [...settled.present]
      .filter(([name, at]) => this.hookNames.includes(name) && at.presence === 'shown')
      .filter(([, { fallbacks, isInActivity }]) => fallbacks.length === 0 && !isInActivity)
      .map(([name, { path }]) => [name, path]);
  }
}
