// case: {"options": {"accessors": "pair"}, "fragment": true, "expect": ["shell accessor-not-enumerable", "shell unseen-property", "shell binary-break", "label field-redeclared"]}
import { inject, injectable } from '@theia/core/shared/inversify'
import { Inject } from './elsewhere'

@injectable()
export class View extends Widget {

    @inject(Shell)
    protected readonly shell: Shell

    @inject(Label)
    protected override readonly label: Label

    @Inject() other: string
}
