import type { Node } from 'typescript/ast';
import type { MemberKind } from '../../model.js';
import { isProps } from '../signatures/callable.js';
import type { Form } from '../symbols/forms.js';

export interface MemberShape {
  name: string;
  kind: MemberKind;
  static: boolean;
  protected?: boolean;
  forms: Form[];
  /** The declaration that holds it, if that is not the one whose member it is. */
  owner?: Node;
  /** Whether another page describes it, or a dependency does. */
  isElsewhere?: boolean;
  /** Whether it stands for all the members of its owner, which are too many to list. */
  isSample?: boolean;
}

/** That whose members are being read. */
export interface Host {
  name: string;
  /** Its declarations. */
  nodes: Node[];
  /** Whether it describes all its members itself, wherever they are declared. */
  isWhole?: boolean;
  /** Whether its members are the fields of the objects that calls make it from. */
  isSchema?: boolean;
}

export const isDocumented = ({ forms }: MemberShape): boolean =>
  forms.some(({ comment }) => comment);

/** As `Menu.Item` is. */
export const isComponent = ({ name, forms }: Pick<MemberShape, 'name' | 'forms'>): boolean =>
  /^[A-Z]/.test(name) && isProps(forms[0]?.callable?.parameters[0]);
