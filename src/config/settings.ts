import { UsageError } from "../files/errors.js";
import type { RuleState } from "../rule/context.js";
import type { Option } from "../rule/option.js";
import type { Choice, Rule } from "../rule/rule.js";
import { Target } from "../target/target.js";
import { OPENGAUSS } from "../target/versions.js";
import type { LevelOverride, Preset, RuleConfig } from "./config.js";
import { type ChosenValue, parseChoice, parseOption, requireParameter, requireRule } from "./parameters.js";
import { deploymentType, gaussVersion } from "./target-options.js";

export interface RuleSetting extends RuleState {
  readonly choice: Choice;
  /** The target lacks something that the rule is about. */
  readonly isNeeded: boolean;
  /** The rule runs: it is needed or forced, and neither silent nor turned off. */
  readonly isActive: boolean;
  readonly override: LevelOverride | undefined;
}

/** Every parameter's value for one file: the defaults, then the preset, then each layer in turn. */
export class Settings {
  readonly target: Target;
  /** Which halves of the target nobody chose. */
  readonly assumed: { readonly deployment: boolean; readonly version: boolean };
  private readonly chosen = new Map<Rule, ChosenValue>();
  private readonly options = new Map<Option<unknown>, unknown>();
  private readonly overrides = new Map<Rule, LevelOverride>();
  private readonly resolved = new Map<Rule, RuleSetting>();

  constructor(
    layers: readonly RuleConfig[] = [],
    readonly preset: Preset = "safe",
  ) {
    for (const layer of layers) this.apply(layer);
    const version = this.option(gaussVersion);
    const isOpenGauss = version === OPENGAUSS;
    this.target = new Target(isOpenGauss ? "centralized" : this.option(deploymentType), version);
    this.assumed = {
      deployment: !isOpenGauss && !this.options.has(deploymentType),
      version: !this.options.has(gaussVersion),
    };
  }

  option<Value>(option: Option<Value>): Value {
    return this.options.has(option) ? (this.options.get(option) as Value) : option.default;
  }

  of(rule: Rule): RuleSetting {
    let setting = this.resolved.get(rule);
    if (!setting) this.resolved.set(rule, (setting = this.resolve(rule)));
    return setting;
  }

  private apply({ parameters = {}, rules = {} }: RuleConfig): void {
    for (const [name, given] of Object.entries(parameters)) {
      const raw = typeof given === "object" ? given : String(given);
      const { rule, option } = requireParameter(name);
      if (rule) this.chosen.set(rule, parseChoice(rule, raw));
      else this.options.set(option, parseOption(option, raw));
    }
    for (const [id, level] of Object.entries(rules)) {
      if (!["off", "note", "warning", "error"].includes(level)) {
        throw new UsageError(
          `The level of ${id} cannot be ${JSON.stringify(level)}. It takes off, note, warning, error.`,
        );
      }
      this.overrides.set(requireRule(id), level);
    }
  }

  private resolve(rule: Rule): RuleSetting {
    const named = this.chosen.get(rule);
    const { value, choice } = named ?? presetValue(rule, this.preset);
    const override = this.overrides.get(rule);
    const isForced = named !== undefined && (choice.converts || choice.appliesEverywhere === true);
    const isNeeded = !rule.silentWith?.every((capability) => this.target.has(capability));
    const isActive = (isNeeded || isForced) && choice.level !== "silent" && override !== "off";
    return { value, choice, override, isForced, isNeeded, isActive, converts: isActive && choice.converts };
  }
}

function presetValue(rule: Rule, preset: Preset): ChosenValue {
  const byDefault = parseChoice(rule, rule.default);
  if (preset === "safe" || rule.optInOnly || byDefault.choice.converts) return byDefault;
  const firstConverting = Object.entries(rule.values).find(([, choice]) => choice.converts);
  return firstConverting ? { value: firstConverting[0], choice: firstConverting[1] } : byDefault;
}
