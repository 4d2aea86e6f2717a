export { balancedDegrees, balancingOrders, type Equations, type Term } from "./balance.ts";
export { type ScalingWeights, scalingWeights, type WeightConstraint } from "./weights.ts";
