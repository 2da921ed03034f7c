export { type BranchGroup, groupBranches, minimalGenerators } from "./branches.ts";
export { firstDifference, type Germ, type GermBranches, germAtOrigin, tangentCone } from "./germ.ts";
export {
  type CharacteristicMonomials,
  characteristicMonomials,
  coversPseudoTest,
  type Embedding,
  pseudoIrreducible,
  residueDegrees,
} from "./pseudo.ts";
export { type EggersWallLimb, type EggersWallNode, eggersWall } from "./tree.ts";
