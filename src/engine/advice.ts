import type { RuleSetting } from "../config/settings.js";
import { type Choice, parameterName, type Rule } from "../rule/rule.js";

const known = new WeakMap<RuleSetting, { converted: string; left: string }>();

/** The way out of a finding: what the current value does about it, and which other value would change the level. */
export function adviceFor(rule: Rule, setting: RuleSetting, isConverted: boolean): string {
  let advice = known.get(setting);
  if (!advice) {
    advice = { converted: whenConverted(rule, setting), left: whenLeft(rule, setting) };
    known.set(setting, advice);
  }
  return isConverted ? advice.converted : advice.left;
}

function whenConverted(rule: Rule, setting: RuleSetting): string {
  const others = otherValues(rule, setting).map(([value, choice]) => `${value} (${choice.level})`);
  const alternatives = others.length > 0 ? ` Other values: ${others.join(", ")}.` : "";
  return `With ${parameterName(rule)}=${setting.value}, fix ${setting.choice.does}.${alternatives}`;
}

function whenLeft(rule: Rule, setting: RuleSetting): string {
  const others = setting.choice.converts ? [] : otherValues(rule, setting);
  const offers = others.map(([value, choice]) => `${parameterName(rule)}=${value} ${choice.does} (${choice.level}).`);
  return [rule.advice, ...offers].join(" ");
}

function otherValues(rule: Rule, { choice: current }: RuleSetting): [string, Choice][] {
  const values: [string, Choice][] = Object.entries(rule.values);
  if (rule.openValue) values.push([rule.openValue.placeholder, rule.openValue]);
  return values.filter(([, choice]) => choice !== current);
}
