// case: {"fragment": true, "expect": ["shell accessor-not-enumerable", "label field-redeclared"]}
import { inject, injectable } from '@theia/core/shared/inversify'
import { Inject } from './elsewhere'

@injectable()
export class View extends Widget {

    private _shell!: Shell

    protected get shell(): Shell {
        return this._shell
    }

    @inject(Shell)
    protected set shell(value: Shell) {
        this._shell = value
    }

    @inject(Label)
    protected override readonly label: Label

    @Inject() other: string
}
