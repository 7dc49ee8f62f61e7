// case: {"options": {"accessors": "pair"}, "fragment": true, "expect": ["shell accessor-not-enumerable", "shell unseen-property", "shell binary-break", "label field-redeclared"]}
import { inject, injectable } from '@theia/core/shared/inversify'
import { Inject } from './elsewhere'

@injectable()
export class View extends Widget {

    private _shellOfView!: Shell

    protected get shell(): Shell {
        return this._shellOfView
    }

    @inject(Shell)
    protected set shell(value: Shell) {
        this._shellOfView = value
    }

    @inject(Label)
    protected override readonly label: Label

    @Inject() other: string
}
