import { findProperty, type Property } from '../properties/properties.ts';
import { Batch, type BatchOrder, type BatchResult } from './batch.ts';
import type { Finding } from './finding.ts';
import { searchScenarios } from './scenarios.ts';
import type { Sides } from './side.ts';
import { searchWorlds } from './worlds.ts';

export async function searchBatch(
  sides: Sides,
  order: BatchOrder,
  onFinding: (finding: Finding) => void = () => {},
): Promise<BatchResult> {
  const property = findProperty(order.property) as Property;
  const batch = new Batch(order, onFinding);
  await (property.worldsPerRun ? searchWorlds : searchScenarios)(batch, sides, property);
  return batch.result;
}
