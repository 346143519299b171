"""Run the committed browser bundle in V8."""

import json
import math

from py_mini_racer import MiniRacer

from concretebook.views.spec import encoded, model_spec, solved
from concretebook.views.widget import STATIC


class Engine:
    def __init__(self):
        self.v8 = MiniRacer()
        self.v8.eval((STATIC / "concretebook.js").read_text(encoding="utf-8") + ";var models = {};")

    def run(self, expression, **names):
        """The value of a JavaScript expression in these names. NaN and infinity come back as None."""
        values = ",".join(map(json.dumps, names.values()))
        return json.loads(self.v8.eval(f"JSON.stringify((({','.join(names)}) => ({expression}))({values}))"))

    def on_outcome(self, calculator, inputs, expression="outcome"):
        """An expression in `model` and in `outcome`, its evaluation for these inputs."""
        if not self.run("id in models", id=calculator.id):
            self.run("(models[spec.id] = new concretebook.Model(spec), 0)", spec=model_spec(calculator))
        inputs = encoded(calculator, inputs)
        given = solved(calculator, inputs) if calculator.procedure else None
        call = f"((model, outcome = model.evaluate(inputs, given)) => ({expression}))(models[id])"
        return self.run(call, id=calculator.id, inputs=inputs, given=given)

    def close(self):
        self.v8.close()


def numbers(values):
    return [math.nan if value is None else value for value in values]
